import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as e}from"./chunk-MJJMO7NS.mjs";import{b as t,d as o,e as r}from"./chunk-TR4V3CWR.mjs";import"./chunk-D5V43VS5.mjs";var i="22.0.1";var a=t.plugin(e,o,r).defaults({userAgent:`octokit-rest.js/${i}`});export{a as Octokit};
