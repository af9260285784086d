
// The page: it makes a frame's calls, and changes their uniforms for the sliders and the light.
const isStill = location.hash === "#still";
const frame = isStill ? scene.still : scene.live;
const canvas = document.querySelector("canvas");
const uniforms = frame.calls.map((call) => (call[1] === "setUniform" ? call[2] : null));

function arrayOf([type, blob]) {
  const text = atob(scene.blobs[blob]);
  return new window[type](new Uint8Array(text.length).map((_, i) => text.charCodeAt(i)).buffer);
}

function skyRows() {
  const [bottom, top] = scene.sky;
  const channel = (c, row) => bottom[c] + ((top[c] - bottom[c]) * (row + 0.5)) / frame.height + 0.5;
  return new Uint8Array(4 * frame.height).map((_, i) => (i % 4 === 3 ? 255 : channel(i % 4, i >> 2)));
}

// Returns the function that draws a frame.
function start(gl) {
  const need = (extension) => {
    if (!gl.getExtension(extension)) throw new Error(scene.words.lacks + " " + extension);
  };
  const helpers = helpersFor(gl, frame.shaders, need);
  const handles = new Map(Object.entries(frame.data).map(([name, data]) => [name, arrayOf(data)]));
  const valueOf = (it) => (it.constant ? gl[it.constant] : it.handle ? handles.get(it.handle) : it);
  const make = ([result, name, ...given]) => {
    const values = given.map(valueOf);
    handles.set(result, name in helpers ? helpers[name](...values) : gl[name[2].toLowerCase() + name.slice(3)](...values));
  };
  const sky = helpers.newTarget(1, frame.height, gl.RGBA8);
  gl.bindTexture(gl.TEXTURE_2D, sky.texture);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 1, frame.height, gl.RGBA, gl.UNSIGNED_BYTE, skyRows());
  frame.setUp.forEach(make);
  return () => {
    helpers.bindTarget(handles.get("view"));
    helpers.clearTarget();
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, sky.framebuffer);
    gl.blitFramebuffer(0, 0, 1, frame.height, 0, 0, frame.width, frame.height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    frame.calls.forEach(make);
    helpers.show(handles.get("view"));
  };
}

function addControl({ label, uniform, index, ...attributes }, redraw) {
  const values = uniforms.filter((it) => it && it.name === uniform).map((it) => it.numbers);
  if (values.length === 0) return;
  const input = Object.assign(document.createElement("input"), attributes);
  const output = document.createElement("output");
  const hex = (level) => Math.round(255 * Math.min(1, Math.max(0, level))).toString(16).padStart(2, "0");
  const read = {
    range: () => [Number(input.value)],
    checkbox: () => [Number(input.checked)],
    color: () => [1, 3, 5].map((at) => parseInt(input.value.slice(at, at + 2), 16) / 255),
  }[input.type];
  input.checked = values[0][index] !== 0;
  input.value = input.type === "color" ? "#" + values[0].slice(0, 3).map(hex).join("") : values[0][index];
  const tell = () => (output.value = input.type === "range" ? input.value : "");
  input.oninput = () => {
    values.forEach((numbers) => read().forEach((number, i) => (numbers[index + i] = number)));
    tell();
    redraw();
  };
  tell();
  const row = document.createElement("label");
  row.append(label, input, output);
  document.getElementById("controls").append(row);
}

// The uniforms were worked out beforehand, for a grid of elevations and azimuths.
function letLightMove(light, redraw) {
  const rows = arrayOf(light.rows);
  const across = 360 / light.step;
  const highest = rows.length / light.rowLength / across - 1;
  let { elevation, azimuth } = light;

  function move(right, up) {
    const isBehind = Math.cos(((azimuth - light.camera) * Math.PI) / 180) < 0;
    return (dx, dy) => {
      azimuth = (((azimuth + right * dx * (isBehind ? -1 : 1)) % 360) + 360) % 360;
      elevation = Math.min((highest + 1) * light.step, Math.max(light.step, elevation + up * dy));
      const fit = light.blends ? (place) => place : Math.round;
      const [x, y] = [fit(azimuth / light.step), fit(elevation / light.step - 1)];
      const at = (column, row, i) => rows[(Math.min(row, highest) * across + (column % across)) * light.rowLength + i];
      const mix = (place, value) => (place % 1 ? value(Math.floor(place)) * (1 - (place % 1)) + value(Math.ceil(place)) * (place % 1) : value(place));
      const numberAt = (i) => mix(y, (row) => mix(x, (column) => at(column, row, i)));
      if (Number.isNaN(numberAt(0))) return;
      for (const [call, first] of Object.entries(light.starts)) {
        uniforms[call].numbers = uniforms[call].numbers.map((_, i) => numberAt(first + i));
      }
      redraw();
    };
  }

  canvas.classList.add("movable");
  canvas.onpointerdown = (down) => {
    const step = move(240 / canvas.clientWidth, -120 / canvas.clientHeight);
    let last = down;
    canvas.setPointerCapture(down.pointerId);
    canvas.onpointermove = (event) => {
      step(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    };
  };
  canvas.onlostpointercapture = () => (canvas.onpointermove = null);
  canvas.onkeydown = (event) => {
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (way) {
      event.preventDefault();
      move(light.step, light.step)(...way);
    }
  };
}

try {
  document.body.className = isStill ? "still" : "";
  Object.assign(canvas, { width: frame.width, height: frame.height, className: frame.height < 160 ? "coarse" : "" });
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, preserveDrawingBuffer: true });
  if (!gl) throw new Error(scene.words.noWebGl);
  const draw = start(gl);
  let isAsked = false;
  const redraw = () => {
    if (!isAsked) requestAnimationFrame(() => ((isAsked = false), draw()));
    isAsked = true;
  };
  draw();
  if (!isStill) scene.controls.forEach((control) => addControl(control, redraw));
  if (!isStill && scene.light) letLightMove(scene.light, redraw);
} catch (problem) {
  document.getElementById("problem").textContent = scene.words.failed + " " + problem.message;
}
