"use strict";
// Draws the deformed wall and ties it, and the charts, to the slider.
//
// A state has `places`, the x and y of each node in tenths, and one string of `marks` for each
// layer. A member's mark is a letter for its look, a digit for its level and, for a strut, two
// digits for its angle. Members that look alike share one path, so a fine mesh stays quick.
function showWall(wall) {
  const slider = document.getElementById("step");
  const play = document.getElementById("play");
  const moving = [...document.querySelectorAll("[data-slider]")].map((path) => {
    const shapes = path.dataset.slider.split(";");
    delete path.dataset.slider;
    return {path, shapes};
  });
  const text = (point) => point.map((value) => value.toFixed(1)).join(" ");
  const centre = (points) => [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const size = (points) => Math.min(...[0, 1].map((axis) =>
    Math.max(...points.map((point) => point[axis])) - Math.min(...points.map((point) => point[axis]))));
  const circle = (points) => `M${text(points[0])}L${text(points[1])}m0 -2.6a2.6 2.6 0 1 0 .01 0z`;
  const outlines = {
    line: (points) => "M" + points.map(text).join("L"),
    area: (points) => outlines.line(points) + "z",
    dot: circle,
    ring: circle,
    strut(points, angle) {
      const [x, y] = centre(points);
      const half = 0.4 * size(points);
      const [dx, dy] = [half * Math.cos(angle), -half * Math.sin(angle)];
      return outlines.line([[x - dx, y - dy], [x + dx, y + dy]]);
    },
  };
  // Strokes are made for about ten cells a side, and thin out with a finer mesh.
  const thinning = Math.min(1, Math.sqrt(400 / wall.states[0].places.length));

  function paint(look, level) {
    const weight = look.least + (look.most - look.least) * level / wall.topLevel;
    if (look.shape === "area") {
      return `fill="${look.colour}" fill-opacity="${weight.toFixed(2)}" stroke="#fff" stroke-width="${0.6 * thinning}"`;
    }
    const fill = {dot: look.colour, ring: "#fff"}[look.shape] || "none";
    return `fill="${fill}" stroke="${look.colour}" stroke-width="${(weight * (look.sign ? 1 : thinning)).toFixed(2)}"`;
  }

  function picture(state) {
    const place = (node) => [state.places[2 * node] / 10, state.places[2 * node + 1] / 10];
    const paths = wall.looks.map(() => []);
    wall.layers.forEach((layer, number) => {
      const marks = state.marks[number];
      for (let first = 0, at = 0; first < layer.nodes.length; first += layer.corners) {
        const look = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJ".indexOf(marks[at++]);
        const level = Number(marks[at++]);
        const {shape, sign} = wall.looks[look];
        if (shape === "none") continue;
        const angle = shape === "strut" ? Number(marks.slice(at, at += 2)) * Math.PI / wall.angleSteps : 0;
        const points = layer.nodes.slice(first, first + layer.corners).map(place);
        const outline = sign ? `M${text(centre(points))}${sign}` : outlines[shape](points, angle);
        paths[look][level] = (paths[look][level] || "") + outline;
      }
    });
    const supports = wall.supports.map((node) => `M${text(place(node))}l-5 9h10z`).join("");
    const links = wall.links.map((node, at) => (at % 2 ? "L" : "M") + text(place(node))).join("");
    const ground = `<path d="${supports}" fill="#c5ccd4"/><path d="${links}" stroke="#c5ccd4" stroke-width="${3 * thinning}"/>`;
    return ground + paths.flatMap((levels, look) =>
      levels.map((path, level) => `<path d="${path}" ${paint(wall.looks[look], level)}/>`)).join("");
  }

  function show() {
    const state = wall.states[slider.value];
    document.getElementById("wall").innerHTML = picture(state);
    document.getElementById("wall-state").textContent = `${state.text}; movements × ${wall.magnification}`;
    document.getElementById("readout").textContent = state.text;
    slider.setAttribute("aria-valuetext", state.text);
    for (const {path, shapes} of moving) path.setAttribute("d", shapes[slider.value]);
  }

  let timer = null;
  function pause() {
    clearInterval(timer);
    timer = null;
    play.textContent = "Play";
  }
  play.addEventListener("click", () => {
    if (timer !== null) return pause();
    if (slider.value === slider.max) slider.value = 0;
    play.textContent = "Pause";
    timer = setInterval(() => {
      slider.stepUp();
      show();
      if (slider.value === slider.max) pause();
    }, Math.min(300, 10000 / wall.states.length));
  });
  for (const change of ["input", "change"]) {
    slider.addEventListener(change, () => {
      pause();
      show();
    });
  }
  show();
}
