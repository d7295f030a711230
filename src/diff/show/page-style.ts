/** The chosen change is drawn wider in its old state, so that it shows where the new one lies on top. */
export const PAGE_STYLE: string = `
:root { --old: #e0261c; --new: #00753a; --same: #a9adb3; --rule: #dcdfe3; }
* { box-sizing: border-box; }
body { margin: 0; display: flex; height: 100vh; color: #1d2024; font: 14px/1.4 system-ui, 'Microsoft YaHei', sans-serif; }
aside { flex: none; width: min(440px, 42vw); overflow: auto; border-right: 1px solid var(--rule); background: #f8f9fa; }
h1, h2, p, .layers { margin: 10px 14px; overflow-wrap: anywhere; }
h1, h2 { font-size: 15px; }
h2 { padding-top: 10px; border-top: 1px solid var(--rule); }
table { width: 100%; border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 2px 8px 2px 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { color: #5a6068; font-weight: 500; }
td + td { overflow-wrap: anywhere; }
.layers :is(th, td) + * { text-align: right; }
ol { margin: 0; padding: 0; list-style: none; }
li { border-top: 1px solid var(--rule); }
li button { width: 100%; padding: 6px 14px; border: 0; background: none; font: inherit; text-align: left; cursor: pointer; overflow-wrap: anywhere; }
li button:hover { background: #eef1f5; }
li small { display: block; color: #5a6068; font-size: 13px; }
li.current { background: #fff; box-shadow: inset 4px 0 #2563c9; }
.details { display: none; padding: 0 14px 10px; }
.current .details { display: block; }
pre { margin: 8px 0 0; font: inherit; font-size: 13px; white-space: pre-wrap; }
.old, .removed b { color: var(--old); }
.new, .added b { color: var(--new); }
.changed b { color: #9a5b00; }
main { flex: 1; display: flex; flex-direction: column; min-width: 0; }
nav { display: flex; flex-wrap: wrap; gap: 6px 12px; align-items: center; padding: 8px 14px; border-bottom: 1px solid var(--rule); }
nav button { padding: 4px 12px; font: inherit; }
nav small { color: #5a6068; }
output { min-width: 5em; text-align: center; }
#stage { flex: 1; position: relative; cursor: grab; touch-action: none; user-select: none; }
#stage svg { position: absolute; width: 100%; height: 100%; }
#stage [data-layer] { color: var(--same); --width: 1px; }
#stage [data-layer^='old'] { color: var(--old); --width: 1.5px; }
#stage [data-layer^='new'] { color: var(--new); --width: 1.5px; }
#stage [data-layer$='dot'] > path { stroke-width: calc(3 * var(--width)); }
#stage [data-layer] > path, .frame { stroke: currentColor; vector-effect: non-scaling-stroke; }
:where(#stage [data-layer]) > path { stroke-width: var(--width); }
#stage [data-layer] > g { fill: currentColor; }
#stage [data-layer] > g > path { fill-opacity: 0.3; }
#stage.stepping [data-layer]:not([data-layer^='same'], .current) { stroke-opacity: 0.35; fill-opacity: 0.35; }
#stage [data-layer].current { --width: 2.5px; }
#stage [data-layer^='old'].current { --width: 4px; stroke-opacity: 0.7; }
.frame { color: #2563c9; stroke-width: 1.5px; }
.no-old [data-layer^='old'], .no-new [data-layer^='new'], .no-same [data-layer^='same'] { display: none; }
`;
