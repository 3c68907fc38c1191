import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url),__filename=import.meta.url;
import{a}from"./chunk-UDX3W6IY.mjs";import"./chunk-ANJ3RPRE.mjs";export default a();
