import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as s}from"./chunk-D5V43VS5.mjs";function o(r){let e;return()=>e??=r()}s(o,"once");function i(r){let e=new Map;return n=>{let t=e.get(n)??r(n);return e.set(n,t),t}}s(i,"oncePer");export{o as a,i as b};
