import { createRoot, extend } from '@react-three/fiber';
import { Component, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { BufferAttribute, BufferGeometry, Group, Mesh, Points, SphereGeometry, WebGLRenderer } from 'three';
import { fullPixelRatio } from './AdaptiveQuality';
import type { WebGLStatus } from './SceneRuntime';

// Only these classes can be used as JSX tags, here or inside a drei component.
extend({ BufferAttribute, BufferGeometry, Group, Mesh, Points, SphereGeometry });

// Every shader antialiases its own edges, so multisampling would only cost time.
const GL_OPTIONS = { antialias: false, alpha: true, powerPreference: 'high-performance' } as const;

/** A fiber root is a separate React tree, so its errors must be passed to the page's error boundary. */
class ErrorForwarder extends Component<{ onError: (error: Error) => void; children: ReactNode }> {
  override state = { hasFailed: false };
  static getDerivedStateFromError = (): object => ({ hasFailed: true });
  override componentDidCatch = (error: Error): void => this.props.onError(error);
  override render = (): ReactNode => !this.state.hasFailed && this.props.children;
}

interface FiberCanvasProps {
  /** The scene graph. It is mounted once, and later changes to this prop are ignored. */
  readonly children: ReactNode;
  readonly onStatus: (status: WebGLStatus) => void;
}

/** Replaces fiber's `<Canvas>`, which registers every three.js class and so keeps them all in the bundle. */
export function FiberCanvas({ children, onStatus }: FiberCanvasProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [error, setError] = useState<Error>();
  const mount = useEffectEvent((parent: HTMLElement) => {
    // Each mount needs a new canvas, because unmounting a root destroys its WebGL context.
    const canvas = document.createElement('canvas');
    const context = canvas.getContext('webgl2', GL_OPTIONS) as WebGL2RenderingContext | null;
    if (!context) return onStatus('unavailable');
    parent.append(canvas);
    canvas.addEventListener('webglcontextlost', () => canvas.isConnected && onStatus('context lost'));
    canvas.addEventListener('webglcontextrestored', () => onStatus('running'));
    const gl = (): WebGLRenderer => {
      const renderer = new WebGLRenderer({ canvas, context });
      // Checking for shader errors blocks the first frame until every shader has compiled.
      renderer.debug.checkShaderErrors = import.meta.env.DEV;
      return renderer;
    };
    const root = createRoot(canvas);
    // With any other pixel ratio than the render loop's, each resize would allocate the drawing buffer twice.
    const dpr = fullPixelRatio(devicePixelRatio);
    void root.configure({ gl, dpr, frameloop: 'demand', flat: true, linear: true, camera: { manual: true } });
    const store = root.render(<ErrorForwarder onError={setError}>{children}</ErrorForwarder>);
    const observer = new ResizeObserver(() =>
      store.getState().setSize(parent.clientWidth, parent.clientHeight),
    );
    observer.observe(parent);
    return () => {
      observer.disconnect();
      canvas.remove();
      root.unmount();
    };
  });
  useEffect(() => (container.current ? mount(container.current) : undefined), []);
  if (error) throw error;
  return <div ref={container} className="scene-canvas" />;
}
