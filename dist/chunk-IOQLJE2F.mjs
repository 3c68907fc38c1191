import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url),__filename=import.meta.url;
import{a as e}from"./chunk-ANJ3RPRE.mjs";import{randomUUID as f}from"node:crypto";import{Readable as l}from"node:stream";var a=e(n=>`"${n.replace(/["\r\n]/g,encodeURIComponent)}"`,"quoted");function u(n,i,s,d){let r=`rdm-publish-${f()}`,t=Buffer.from(`--${r}\r
Content-Disposition: form-data; name=${a(n)}; filename=${a(i)}\r
Content-Type: application/octet-stream\r
\r
`),o=Buffer.from(`\r
--${r}--\r
`);async function*m(){yield t,yield*d(),yield o}return e(m,"parts"),{headers:{"content-type":`multipart/form-data; boundary=${r}`},body:{size:t.length+s+o.length,open:e(()=>l.from(m(),{objectMode:!1}),"open")}}}e(u,"multipartFile");export{u as a};
