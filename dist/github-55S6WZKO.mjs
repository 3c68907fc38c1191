import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url),__filename=import.meta.url;
import{a,b}from"./chunk-2LGCBZNS.mjs";import"./chunk-TUKY6ZME.mjs";import"./chunk-JHYQEQG6.mjs";import"./chunk-2F4W65AN.mjs";import"./chunk-ANJ3RPRE.mjs";export{a as context,b as getOctokit};
