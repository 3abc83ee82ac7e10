// The report's 3-D view: a parallel projection on a plain canvas, so that the page needs no library and no WebGL.
"use strict";
(function () {
  const frame = document.querySelector(".viewer");
  const canvas = frame.querySelector("canvas");
  const context = canvas.getContext("2d");
  if (!context) return;
  const model = JSON.parse(document.querySelector(".view-data").textContent);
  const choice = frame.querySelector("select");
  const playButton = frame.querySelector(".play");
  const tip = frame.querySelector("output");

  const depthSlabs = 6; // Strokes are painted far to near in so many groups, each a few long paths.
  const modeAmplitude = 0.07; // The largest displacement, as a share of the structure's size.
  const modeSeconds = 2;
  const pickPixels = 8;
  const pointCount = model.points.length / 3;
  const screenX = new Float32Array(pointCount);
  const screenY = new Float32Array(pointCount);
  const distance = new Float32Array(pointCount);
  const home = { azimuth: -65, elevation: 14, zoom: 1, panX: 0, panY: 0 };
  const view = { ...home };
  const pointers = new Map();
  const box = bounds();
  let shown = { colouredByLife: false, shift: null };
  let camera = null;
  let playing = false;
  let phase = 0;
  let lastTime = null;
  let picked = -1;
  let frameWanted = false;

  function bounds() {
    const low = model.points.slice(0, 3);
    const high = model.points.slice(0, 3);
    model.points.forEach((value, at) => {
      low[at % 3] = Math.min(low[at % 3], value);
      high[at % 3] = Math.max(high[at % 3], value);
    });
    const size = Math.hypot(high[0] - low[0], high[1] - low[1], high[2] - low[2]);
    if (model.depth !== null) {
      low[2] = Math.min(low[2], -model.depth);
      high[2] = Math.max(high[2], 0);
    }
    return { low, high, size, centre: low.map((value, axis) => (value + high[axis]) / 2) };
  }

  function aim(width, height) {
    const azimuth = (view.azimuth * Math.PI) / 180;
    const elevation = (view.elevation * Math.PI) / 180;
    const [sin, cos] = [Math.sin(azimuth), Math.cos(azimuth)];
    const [rise, run] = [Math.sin(elevation), Math.cos(elevation)];

    // The scale does not follow the angles, or the structure would swell and shrink as it turns.
    const across = Math.hypot(box.high[0] - box.low[0], box.high[1] - box.low[1]) + 0.3 * box.size;
    const tall = box.high[2] - box.low[2] + 0.25 * across;
    const scale = view.zoom * Math.min((width - 20) / across, (height - 50) / tall);
    return {
      right: [-sin, cos, 0],
      up: [-cos * rise, -sin * rise, run],
      away: [-cos * run, -sin * run, -rise],
      scale,
      x: width / 2 + view.panX,
      y: (height - 14) / 2 + view.panY,
    };
  }

  function along(axis, x, y, z) {
    return axis[0] * (x - box.centre[0]) + axis[1] * (y - box.centre[1]) + axis[2] * (z - box.centre[2]);
  }

  function toScreen(x, y, z) {
    return [
      camera.x + camera.scale * along(camera.right, x, y, z),
      camera.y - camera.scale * along(camera.up, x, y, z),
    ];
  }

  function project() {
    const gain = shown.shift ? (modeAmplitude * box.size * Math.cos(phase)) / 127 : 0;
    for (let point = 0; point < pointCount; point++) {
      const at = 3 * point;
      const x = model.points[at] + (gain ? gain * shown.shift[at] : 0);
      const y = model.points[at + 1] + (gain ? gain * shown.shift[at + 1] : 0);
      const z = model.points[at + 2] + (gain ? gain * shown.shift[at + 2] : 0);
      screenX[point] = camera.x + camera.scale * along(camera.right, x, y, z);
      screenY[point] = camera.y - camera.scale * along(camera.up, x, y, z);
      distance[point] = along(camera.away, x, y, box.centre[2]); // Level, so that an upright tube has one tone.
    }
  }

  function trace(part) {
    context.moveTo(screenX[part.first], screenY[part.first]);
    for (let point = part.first + 1; point < part.first + part.count; point++)
      context.lineTo(screenX[point], screenY[point]);
    if (part.isPlate) context.closePath();
  }

  function widthOf(part) {
    const least = shown.colouredByLife && part.lifeClass !== null ? 1.5 : 1;
    return Math.min(Math.max(Math.round(part.diameter * camera.scale), least), 40);
  }

  function colourOf(part) {
    if (!shown.colouredByLife) return shown.shift ? model.colours.mode : model.colours.steel;
    return part.lifeClass === null ? model.colours.unassessed : model.legend[part.lifeClass].colour;
  }

  function paintParts() {
    const near = distance.reduce((least, value) => Math.min(least, value));
    const far = distance.reduce((most, value) => Math.max(most, value)) + 1e-6;
    const slabs = Array.from({ length: depthSlabs }, () => new Map());
    for (const part of model.parts) {
      const middle = (distance[part.first] + distance[part.first + part.count - 1]) / 2;
      const slab = slabs[Math.min(Math.floor((depthSlabs * (middle - near)) / (far - near)), depthSlabs - 1)];
      const style = colourOf(part) + " " + (part.isPlate ? 0 : widthOf(part));
      if (!slab.has(style)) slab.set(style, []);
      slab.get(style).push(part);
    }
    for (let slab = depthSlabs - 1; slab >= 0; slab--) {
      // Colours that mean a life must not pale with distance.
      const strength = shown.colouredByLife ? 1 : 1 - (0.6 * slab) / depthSlabs;
      for (const parts of slabs[slab].values()) {
        context.beginPath();
        parts.forEach(trace);
        context.strokeStyle = context.fillStyle = colourOf(parts[0]);
        context.lineWidth = parts[0].isPlate ? 0.5 : widthOf(parts[0]);
        context.globalAlpha = 0.2 * strength;
        if (parts[0].isPlate) context.fill();
        context.globalAlpha = strength;
        context.stroke();
      }
    }
    context.globalAlpha = 1;
  }

  function paintLevel(z, colour, opacity) {
    const margin = 0.08 * box.size;
    const [west, east] = [box.low[0] - margin, box.high[0] + margin];
    const [south, north] = [box.low[1] - margin, box.high[1] + margin];
    context.beginPath();
    for (const [x, y] of [[west, south], [east, south], [east, north], [west, north]])
      context.lineTo(...toScreen(x, y, z));
    context.closePath();
    context.fillStyle = colour;
    context.globalAlpha = opacity;
    context.fill();
    context.globalAlpha = 1;
  }

  function paintPicked() {
    const name = model.parts[picked].name;
    context.beginPath();
    model.parts.filter((part) => part.name === name).forEach(trace);
    context.strokeStyle = model.colours.picked;
    context.lineWidth = widthOf(model.parts[picked]) + 2;
    context.stroke();
  }

  function paintAxes(height) {
    const [x, y] = [34, height - 52];
    context.strokeStyle = context.fillStyle = model.colours.text;
    context.lineWidth = 1;
    ["x", "y", "z"].forEach((name, axis) => {
      context.beginPath();
      context.moveTo(x, y);
      context.lineTo(x + 18 * camera.right[axis], y - 18 * camera.up[axis]);
      context.stroke();
      context.fillText(name, x + 26 * camera.right[axis] - 3, y - 26 * camera.up[axis] + 4);
    });
  }

  function paintLife(height) {
    if (model.worst) {
      const [x, y] = toScreen(...model.worst.position);
      context.beginPath();
      context.arc(x, y, 8, 0, 2 * Math.PI);
      context.strokeStyle = context.fillStyle = model.colours.steel;
      context.lineWidth = 1.5;
      context.stroke();
      context.fillText(model.worst.label, 10, 18);
    }
    context.fillStyle = model.colours.text;
    context.fillText("Years", 10, height - 9);
    let x = 48;
    for (const entry of model.legend) {
      context.fillStyle = entry.colour;
      context.fillRect(x, height - 18, 10, 10);
      context.fillStyle = model.colours.text;
      context.fillText(entry.label, x + 13, height - 9);
      x += 21 + context.measureText(entry.label).width;
    }
  }

  function paint(time) {
    frameWanted = false;
    if (playing && lastTime !== null) phase += (2 * Math.PI * (time - lastTime)) / (1000 * modeSeconds);
    lastTime = playing ? time : null;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    const density = window.devicePixelRatio || 1;
    if (canvas.width !== Math.round(width * density) || canvas.height !== Math.round(height * density)) {
      canvas.width = Math.round(width * density);
      canvas.height = Math.round(height * density);
    }
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, width, height);
    context.font = "11px Helvetica,Arial,sans-serif";
    context.lineJoin = "bevel";
    camera = aim(width, height);
    project();
    if (model.depth !== null) {
      paintLevel(-model.depth, model.colours.sand, 0.55);
      paintLevel(0, model.colours.water, 0.22);
    }
    paintParts();
    if (picked >= 0) paintPicked();
    paintAxes(height);
    if (shown.colouredByLife) paintLife(height);
    if (playing) repaint();
  }

  function repaint() {
    if (!frameWanted) requestAnimationFrame(paint);
    frameWanted = true;
  }

  function gapToSegment(x, y, from, to) {
    const [dx, dy] = [screenX[to] - screenX[from], screenY[to] - screenY[from]];
    const share = ((x - screenX[from]) * dx + (y - screenY[from]) * dy) / (dx * dx + dy * dy || 1);
    const within = Math.min(Math.max(share, 0), 1);
    return Math.hypot(x - screenX[from] - within * dx, y - screenY[from] - within * dy);
  }

  // Of the parts that cover the pointer, the nearest to the eye; failing that, the nearest to the pointer.
  function partAt(x, y) {
    let best = { index: -1, gap: pickPixels, distance: 0 };
    model.parts.forEach((part, index) => {
      for (let point = part.first; point < part.first + part.count - 1; point++) {
        const gap = Math.max(gapToSegment(x, y, point, point + 1) - widthOf(part) / 2, 0);
        if (gap < best.gap || (gap === best.gap && distance[point] < best.distance))
          best = { index, gap, distance: distance[point] };
      }
    });
    return best.index;
  }

  function pick(index, x, y) {
    const part = model.parts[index];
    tip.textContent = part ? model.names[part.name] + (part.life ? "\n" + part.life : "") : "";
    tip.style.left = Math.max(Math.min(x + 14, canvas.clientWidth - tip.offsetWidth), 0) + "px";
    tip.style.top = canvas.offsetTop + y + 16 + "px";
    if (index !== picked) repaint();
    picked = index;
  }

  // The point under (x, y) stays where it is.
  function zoom(factor, x, y) {
    const applied = Math.min(Math.max(view.zoom * factor, 0.3), 200) / view.zoom;
    view.zoom *= applied;
    view.panX += (1 - applied) * (x - canvas.clientWidth / 2 - view.panX);
    view.panY += (1 - applied) * (y - (canvas.clientHeight - 14) / 2 - view.panY);
    repaint();
  }

  function turn(across, down) {
    view.azimuth -= across;
    view.elevation = Math.min(Math.max(view.elevation + down, -90), 90);
    repaint();
  }

  function drag(event) {
    const [x, y] = [event.offsetX, event.offsetY];
    const before = pointers.get(event.pointerId);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, { x, y });
    if (other) {
      const spread = Math.hypot(x - other.x, y - other.y) / (Math.hypot(before.x - other.x, before.y - other.y) || 1);
      zoom(spread, other.x, other.y);
    } else if (event.shiftKey || event.buttons > 1) {
      view.panX += x - before.x;
      view.panY += y - before.y;
      repaint();
    } else {
      turn(0.5 * (x - before.x), 0.5 * (y - before.y));
    }
  }

  function play(on) {
    playing = on;
    playButton.textContent = on ? "Pause" : "Play";
    repaint();
  }

  function show() {
    const mode = model.modes[Number(choice.value)];
    const shift = mode ? Int8Array.from(atob(mode.shift), (letter) => letter.charCodeAt(0)) : null;
    shown = { colouredByLife: choice.value === "life", shift };
    phase = 0;
    playButton.hidden = !mode;
    play(Boolean(mode) && !window.matchMedia("(prefers-reduced-motion: reduce)").matches);
  }

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    pick(event.pointerType === "mouse" ? -1 : partAt(event.offsetX, event.offsetY), event.offsetX, event.offsetY);
  });
  canvas.addEventListener("pointermove", (event) => {
    if (pointers.has(event.pointerId)) drag(event);
    else pick(partAt(event.offsetX, event.offsetY), event.offsetX, event.offsetY);
  });
  for (const end of ["pointerup", "pointercancel"])
    canvas.addEventListener(end, (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("mouseleave", () => pick(-1, 0, 0));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), event.offsetX, event.offsetY);
  }, { passive: false });
  canvas.addEventListener("keydown", (event) => {
    const step = { ArrowLeft: [-5, 0], ArrowRight: [5, 0], ArrowUp: [0, -5], ArrowDown: [0, 5] }[event.key];
    const factor = { "+": 1.25, "-": 0.8 }[event.key];
    if (step) turn(...step);
    if (factor) zoom(factor, canvas.clientWidth / 2, canvas.clientHeight / 2);
    if (step || factor) event.preventDefault();
  });
  frame.querySelector(".reset").addEventListener("click", () => {
    Object.assign(view, home);
    repaint();
  });
  playButton.addEventListener("click", () => play(!playing));
  choice.addEventListener("change", show);
  window.addEventListener("resize", repaint);
  window.addEventListener("afterprint", repaint);

  if (model.legend.length > 0) choice.add(new Option("Fatigue life", "life"));
  choice.add(new Option("Structure", "structure"));
  model.modes.forEach((mode, index) => choice.add(new Option(mode.label, String(index))));
  frame.parentElement.classList.add("live");
  show();
})();
