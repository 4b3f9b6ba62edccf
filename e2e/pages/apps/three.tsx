import { createRoot, extend } from '@react-three/fiber';
import { useEffect, useState } from 'react';
import { mount } from 'test-app/mount';
import { BoxGeometry, Mesh, MeshBasicMaterial } from 'three';

extend({ BoxGeometry, Mesh, MeshBasicMaterial });

const renders = { Cube: 0, Controls: 0 };
Object.assign(window, { renders });

function Cube({ size }: { size: number }) {
  renders.Cube++;
  useEffect(() => {
    document.title = `Size ${size}`;
  }, [size]);
  return (
    <mesh scale={size}>
      <boxGeometry />
      <meshBasicMaterial />
    </mesh>
  );
}

const scene = createRoot(document.createElement('canvas'));
// React's renderer is the real one; only WebGL is left out, which a headless browser may not have.
const configured = scene.configure({ gl: { render() {}, setSize() {}, setPixelRatio() {} } as never });

function Controls() {
  renders.Controls++;
  const [size, setSize] = useState(1);
  useEffect(() => {
    configured.then(() => scene.render(<Cube size={size} />));
  }, [size]);
  return (
    <button type="button" onClick={() => setSize(size + 1)}>
      Grow
    </button>
  );
}

mount(<Controls />);
