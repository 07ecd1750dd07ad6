import { OrbitControls, PerspectiveCamera } from "@react-three/drei";
import { useImperativeHandle, useRef, type ComponentRef, type ReactNode, type Ref } from "react";
import { MOUSE, TOUCH } from "three";
import { ELEVATION } from "./framing.ts";
import { LAMP, lightStrengths } from "./lighting.ts";

const FIELD_DEGREES = 18;
/** The distance of the camera at which a view of half-height one fills the picture. */
const DISTANCE = 1 / Math.tan((FIELD_DEGREES * Math.PI) / 360);
const RAISED = [0, DISTANCE * Math.sin(ELEVATION), DISTANCE * Math.cos(ELEVATION)] as const;
const KEY_TURN = 0.2;

export interface Steering {
  /** Steers the camera by a key, and returns whether the key means anything. */
  readonly press: (key: string) => boolean;
}

/** The camera, with lights that move with it. A flat picture is panned, and any other is turned. */
export function Rig({ flat, ref }: { flat: boolean; ref?: Ref<Steering> }): ReactNode {
  const controls = useRef<ComponentRef<typeof OrbitControls>>(null);
  useImperativeHandle(ref, () => ({
    press(key) {
      const orbit = controls.current;
      const [across, up] = [
        Number(key === "ArrowLeft") - Number(key === "ArrowRight"),
        Number(key === "ArrowUp") - Number(key === "ArrowDown"),
      ];
      const closer = Number(key === "+" || key === "=") - Number(key === "-");
      if (!orbit || !(closer || (!flat && (across || up)))) return false;
      orbit.object.position.lerp(orbit.target, 0.15 * closer);
      orbit.setAzimuthalAngle(orbit.getAzimuthalAngle() + KEY_TURN * across);
      orbit.setPolarAngle(orbit.getPolarAngle() + KEY_TURN * up);
      return true;
    },
  }));
  return (
    <>
      <PerspectiveCamera
        makeDefault
        fov={FIELD_DEGREES}
        near={0.05}
        far={60}
        position={flat ? [0, 0, DISTANCE] : RAISED}
      >
        <directionalLight position={LAMP} intensity={lightStrengths(flat).direct} />
      </PerspectiveCamera>
      <ambientLight intensity={lightStrengths(flat).ambient} />
      <OrbitControls
        ref={controls}
        makeDefault
        enableDamping={false}
        enableRotate={!flat}
        zoomToCursor
        minDistance={0.1}
        maxDistance={4 * DISTANCE}
        mouseButtons={{ LEFT: flat ? MOUSE.PAN : MOUSE.ROTATE, MIDDLE: MOUSE.PAN }}
        touches={{ ONE: flat ? TOUCH.PAN : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN }}
      />
    </>
  );
}
