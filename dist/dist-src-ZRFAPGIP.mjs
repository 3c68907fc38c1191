import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url),__filename=import.meta.url;
import{a as e}from"./chunk-UPVYCGL2.mjs";import{b as t,d as o,e as r}from"./chunk-JHYQEQG6.mjs";import"./chunk-ANJ3RPRE.mjs";var i="22.0.1";var a=t.plugin(e,o,r).defaults({userAgent:`octokit-rest.js/${i}`});export{a as Octokit};
