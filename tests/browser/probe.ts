/** Runs in the page before the app. It watches what is drawn, through three.js's devtools hook and the 2D canvas. */
export function installProbe() {
  const probe = (globalThis.probe = { labels: [], frames: 0 });
  // Timed at the frame after, when the browser has finished drawing this one.
  probe.noteGlobe = () => requestAnimationFrame(() => (probe.globeMs ??= performance.now()));
  globalThis.__THREE_DEVTOOLS__ = new EventTarget();
  globalThis.__THREE_DEVTOOLS__.addEventListener('observe', ({ detail }) => {
    if (!detail.isWebGLRenderer) return;
    const { render } = detail;
    detail.render = (scene, camera) => {
      render.call(detail, scene, camera);
      if (!probe.globeMs && scene.getObjectByName('earth').material[0].uniforms.day.value.image.width >= 2048)
        probe.noteGlobe();
      const { material } = scene.getObjectByName('earth');
      if (!material[0].defines.PLAIN) probe.fullShading = material;
      Object.assign(probe, { renderer: detail, scene, camera, frames: probe.frames + 1, labels: [] });
    };
  });

  const { clearRect, fillText } = CanvasRenderingContext2D.prototype;
  // A chart clears its canvas before each drawing.
  CanvasRenderingContext2D.prototype.clearRect = function (...box) {
    if (this.canvas.closest?.('.uplot')) this.canvas.texts = [];
    clearRect.apply(this, box);
  };
  CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
    this.canvas.texts?.push(text);
    if (this.canvas.className === 'scene-text') {
      const size = this.measureText(text);
      const [left, right] = [x - size.actualBoundingBoxLeft, x + size.actualBoundingBoxRight];
      probe.labels.push({
        text,
        left,
        right,
        top: y - size.actualBoundingBoxAscent,
        bottom: y + size.actualBoundingBoxDescent,
      });
    }
    fillText.call(this, text, x, y);
  };

  /** The vertices of a named mesh, even behind the globe, in world space, with y north. */
  probe.vertices = (name, attribute = 'position') => {
    const mesh = probe.scene.getObjectByName(name);
    for (let part = mesh.parent; part; part = part.parent) if (!part.visible) return [];
    const { attributes } = mesh.geometry;
    return Array.from({ length: mesh.vertexCount }, (_, at) =>
      mesh.position
        .clone()
        .fromBufferAttribute(attributes[attribute], at)
        .applyMatrix4(mesh.matrixWorld)
        .toArray(),
    );
  };

  /** Returns the names of the meshes that contain a NaN. */
  probe.meshesWithNaN = () => {
    const names = probe.camera.matrixWorld.elements.every(Number.isFinite) ? [] : ['camera'];
    probe.scene.traverseVisible(({ geometry, name }) => {
      if (Object.values(geometry?.attributes ?? {}).some(({ array }) => !array.every(Number.isFinite)))
        names.push(name);
    });
    return names;
  };
}
