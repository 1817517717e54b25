import {
  Box3,
  DirectionalLight,
  HemisphereLight,
  MathUtils,
  PerspectiveCamera,
  Plane,
  Scene as Stage,
  Sphere,
  Spherical,
  Vector3,
  WebGLRenderer,
} from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Model } from '../../lib/geometry/model.ts';
import { buildScene, type Display, type Scene } from './scene.ts';

export interface Viewer {
  show: (model: Model, display: Display) => void;
  /** Turns the camera round the model and up over it, both in radians. */
  turn: (around: number, up: number) => void;
  /** Moves the camera. A factor above 1 brings it nearer. */
  zoom: (factor: number) => void;
  reset: () => void;
  dispose: () => void;
}

const FIRST_VIEW = new Vector3(-0.55, 0.4, 1);
const FIELD_OF_VIEW = 25;

/** Starts a viewer that redraws the canvas on every change. Returns nothing without WebGL. */
export function startViewer(canvas: HTMLCanvasElement): Viewer | undefined {
  const context = canvas.getContext('webgl2', { antialias: true, preserveDrawingBuffer: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setClearAlpha(0);
  renderer.localClippingEnabled = true;
  const camera = new PerspectiveCamera(FIELD_OF_VIEW);
  const lamp = new DirectionalLight(0xffffff, 1.5);
  lamp.position.set(0.4, 0.7, 1);
  camera.add(lamp, lamp.target).position.copy(FIRST_VIEW);
  const stage = new Stage().add(camera, new HemisphereLight(0xffffff, 0x8890a0, 1.7));
  const controls = new OrbitControls(camera, canvas);
  controls.zoomToCursor = true;
  const plane = new Plane(new Vector3(0, 0, -1));
  let shown: { model: Model; scene: Scene } | undefined;
  /** Where the camera looks, and from how far, when it just takes in the whole model. */
  let fitted: { center: Vector3; distance: number } | undefined;

  const draw = (): void => renderer.render(stage, camera);
  const cameraOffset = (): Vector3 => camera.position.clone().sub(controls.target);
  const moveCamera = (offset: Vector3): void => {
    camera.position.copy(controls.target).add(offset);
    controls.update();
    draw();
  };
  const reset = (): void => {
    if (!fitted) return;
    controls.target.copy(fitted.center);
    moveCamera(FIRST_VIEW.clone().setLength(fitted.distance));
  };
  /** Fits the view to the model, keeping how the user has turned, zoomed and shifted it. */
  const fitInView = (): void => {
    if (!shown) return;
    const box = new Box3().setFromObject(shown.scene.group);
    const { center, radius } = box.getBoundingSphere(new Sphere());
    const slope = Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));
    const upright = Math.min(radius, (box.max.y - box.min.y) / 2 + 0.3 * radius);
    const distance = 1.08 * Math.max(upright / slope, radius / (slope * camera.aspect));
    Object.assign(camera, { near: distance / 200, far: 8 * distance }).updateProjectionMatrix();
    Object.assign(controls, { minDistance: distance / 40, maxDistance: 4 * distance });
    const before = fitted;
    fitted = { center, distance };
    if (!before) return reset();
    const scale = distance / before.distance;
    const offset = cameraOffset().multiplyScalar(scale);
    controls.target.sub(before.center).multiplyScalar(scale).add(center);
    moveCamera(offset);
  };
  const resize = (): void => {
    const { clientWidth: width, clientHeight: height } = canvas;
    if (!width || !height) return;
    renderer.setDrawingBufferSize(width, height, Math.min(2, devicePixelRatio));
    camera.aspect = width / height;
    fitInView();
  };
  const observer = new ResizeObserver(resize);
  observer.observe(canvas);
  controls.addEventListener('change', draw);
  resize();

  return {
    show(model, display) {
      const before = shown;
      const scene = before?.model === model ? before.scene : buildScene(model, plane);
      if (before?.scene !== scene) {
        before?.scene.group.removeFromParent();
        before?.scene.dispose();
        stage.add(scene.group);
      }
      shown = { model, scene };
      scene.arrange(display);
      fitInView();
    },
    turn(around, up) {
      const place = new Spherical().setFromVector3(cameraOffset());
      place.set(place.radius, place.phi - up, place.theta + around).makeSafe();
      moveCamera(new Vector3().setFromSpherical(place));
    },
    zoom: (factor) => moveCamera(cameraOffset().divideScalar(factor)),
    reset,
    dispose() {
      observer.disconnect();
      controls.dispose();
      shown?.scene.dispose();
      renderer.dispose();
    },
  };
}
