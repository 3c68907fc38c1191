import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url),__filename=import.meta.url;
import{b as a,c as b,d as c,e as d,f as e}from"./chunk-TUKY6ZME.mjs";import"./chunk-JHYQEQG6.mjs";import"./chunk-2F4W65AN.mjs";import"./chunk-ANJ3RPRE.mjs";export{d as GitHub,b as context,c as defaults,e as getOctokitOptions,a as getUserAgentWithOrchestrationId};
