import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as o,e as n,f as e}from"./chunk-Z6JNCS27.mjs";import{a as t}from"./chunk-D5V43VS5.mjs";var s=new o;function g(i,r,...c){let p=n.plugin(...c);return new p(e(i,r))}t(g,"getOctokit");export{s as a,g as b};
