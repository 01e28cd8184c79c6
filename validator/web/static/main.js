import { $, make, picture, post, show, state, trouble } from "./common.js";
import { DETAILS } from "./details.js";
import { openEditor } from "./editor.js";
import { openJob } from "./job.js";

function openStart() {
  $("#resume").hidden = !state.single;
  $("#details").replaceChildren(...Object.entries(DETAILS).map(([name, detail]) => {
    const connection = { id: "C1", ...structuredClone(detail) };
    const button = make("button", { onclick: () => edit(connection) }, name);
    post("/ui/view?", { connections: [connection] }).then((response) => response.json())
      .then((result) => button.append(make("span", { ariaHidden: "true" }, picture(result.drawing))), (error) => trouble(error.message));
    return button;
  }));
}

function edit(connection) {
  Object.assign(state, { single: connection, open: null });
  show("editor");
}

const VIEWS = { start: openStart, editor: openEditor, job: openJob };

addEventListener("view", () => {
  $("#edition").value = state.project.edition ?? 2018;
  $("#method").value = state.project.method ?? "ASD";
  $("#units").value = state.units;
  for (const name of Object.keys(VIEWS)) $(`#${name}`).hidden = name !== state.view;
  VIEWS[state.view]();
});

for (const name of ["edition", "method", "units"]) {
  $(`#${name}`).onchange = ({ target }) => {
    (name === "units" ? state : state.project)[name] = name === "edition" ? Number(target.value) : target.value;
    trouble();
    show(state.view);
  };
}
$("#to-start").onclick = () => show("start");
$("#to-job").onclick = () => show("job");
$("#resume").onclick = () => edit(state.single);
show(state.view);
