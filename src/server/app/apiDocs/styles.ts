export const styles = `
:root { color-scheme: light dark; --accent: #3d4ac9; --quiet: #5b5e6b; --line: #e3e4e9; }
@media (prefers-color-scheme: dark) {
  :root { --accent: #9aa5ff; --quiet: #a3a6b4; --line: #2c2e38; }
}
body { max-width: 60rem; margin: 0 auto; padding: 1rem; font: 15px/1.55 system-ui, sans-serif; }
main { overflow-wrap: anywhere; }
a, b { color: var(--accent); }
code, b { font-family: ui-monospace, monospace; font-size: 0.92em; }
b { display: inline-block; width: 4.2rem; }
i, summary span { color: var(--quiet); }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1rem; }
h2 { margin: 2rem 0 0.5rem; font-size: 1.15rem; }
h3 { margin: 1rem 0 0.25rem; font-size: 1rem; }
details { border-top: 1px solid var(--line); }
details > div { padding: 0 0 1rem 1rem; }
summary { padding: 0.5rem 0; cursor: pointer; }
summary code { margin-right: 0.75rem; }
ul { margin: 0.25rem 0; padding-left: 0.9rem; border-left: 1px solid var(--line); list-style: none; }
li > code { font-weight: 600; }
`;
