import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as a,c as b,d as c,e as d,f as e}from"./chunk-Z6JNCS27.mjs";import"./chunk-TR4V3CWR.mjs";import"./chunk-INQSXO6G.mjs";import"./chunk-D5V43VS5.mjs";export{d as GitHub,b as context,c as defaults,e as getOctokitOptions,a as getUserAgentWithOrchestrationId};
