export const STYLE = `
:root { color-scheme: light dark; --ink: #1d2430; --soft: #556070; --line: #d9dee6; --paper: #fff; --tint: #f4f6f9;
  --link: #0b57a4; --good: #17663a; --wait: #7a5200; --bad: #a32020; }
@media (prefers-color-scheme: dark) { :root { --ink: #e5e9f0; --soft: #a5afbd; --line: #39424f; --paper: #161b22;
  --tint: #1f2630; --link: #82b8f5; --good: #6fd09a; --wait: #e8c06a; --bad: #f59a9a; } }
* { box-sizing: border-box; }
body { margin: 0; font: 1rem/1.55 system-ui, sans-serif; color: var(--ink); background: var(--paper); overflow-wrap: anywhere; }
header { border-bottom: 1px solid var(--line); background: var(--tint); }
header a { display: block; font-weight: 600; color: inherit; text-decoration: none; }
header a, main { max-width: 70rem; margin: auto; padding: .8rem 1.2rem; }
a { color: var(--link); }
h1 { font: 600 1.9rem/1.25 Georgia, serif; margin: .3rem 0 .5rem; }
h2 { font-size: 1.1rem; margin: 1.8rem 0 .5rem; }
ul, ol { list-style: none; padding: 0; margin: 0; }
code, pre { font: .82rem/1.45 ui-monospace, monospace; }
pre, .scroll { overflow-x: auto; background: var(--tint); padding: .7rem; margin: .4rem 0; border-radius: 4px; }
.soft { color: var(--soft); font-size: .9rem; margin: .2rem 0; }
.text { white-space: pre-line; }
.notice { border-left: 4px solid var(--wait); background: var(--tint); padding: .6rem .9rem; }
.columns { display: grid; grid-template-columns: minmax(0, 1fr) 19rem; gap: 0 3rem; }
@media (max-width: 50rem) { .columns { grid-template-columns: minmax(0, 1fr); } }
.rows > li { padding: .7rem 0; border-top: 1px solid var(--line); }
.rows h2 { font: 600 1.2rem Georgia, serif; margin: .1rem 0; }
.file { display: flex; flex-wrap: wrap; gap: .2rem .8rem; align-items: baseline; }
.file > :first-child { flex: 1 1 14rem; font-weight: 600; }
.chip { border: 1px solid; border-radius: 1rem; padding: 0 .55rem; font-size: .8rem; white-space: nowrap; color: var(--soft); }
.good { color: var(--good); } .wait { color: var(--wait); } .bad { color: var(--bad); }
aside li, dd { margin: 0 0 .5rem; } dt { color: var(--soft); font-size: .85rem; }
summary { cursor: pointer; color: var(--link); font-size: .9rem; }
table { border-collapse: collapse; font-size: .85rem; white-space: nowrap; }
th, td { text-align: left; padding: .15rem 1.2rem .15rem 0; border-bottom: 1px solid var(--line); }
img { max-width: 100%; margin-top: .4rem; border: 1px solid var(--line); }
form { display: flex; gap: .5rem; margin: 1rem 0; } input { flex: 1; min-width: 0; max-width: 30rem; }
input, button { font: inherit; padding: .35rem .7rem; }
nav { margin: 1rem 0; display: flex; gap: 1rem; }
`;
