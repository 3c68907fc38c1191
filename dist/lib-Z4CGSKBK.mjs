import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a}from"./chunk-GLCJNBLQ.mjs";import"./chunk-D5V43VS5.mjs";export default a();
