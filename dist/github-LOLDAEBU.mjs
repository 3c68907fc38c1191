import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a,b}from"./chunk-UVXL2BEH.mjs";import"./chunk-Z6JNCS27.mjs";import"./chunk-TR4V3CWR.mjs";import"./chunk-INQSXO6G.mjs";import"./chunk-D5V43VS5.mjs";export{a as context,b as getOctokit};
