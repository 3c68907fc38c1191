import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url),__filename=import.meta.url;
import{a as s}from"./chunk-ANJ3RPRE.mjs";function o(r){let e;return()=>e??=r()}s(o,"once");function i(r){let e=new Map;return n=>{let t=e.get(n)??r(n);return e.set(n,t),t}}s(i,"oncePer");export{o as a,i as b};
