import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './controls.js';
import { words } from './words.js';

const MOST_ZOOM = 16;

/** A sheet or a sketch that is dragged and zoomed as the map is. `name` tells when it is another picture. */
export function PictureView({ src, name, onLoad }: { src: string; name: string; onLoad?(): void }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [zoom, setZoom] = useState(1);
  const scroll = useRef<[number, number]>([0, 0]);
  useLayoutEffect(() => frame.current?.scrollTo(...scroll.current), [zoom]);
  useLayoutEffect(() => setZoom(1), [name]);
  const zoomBy = (factor: number, at?: MouseEvent): void => {
    const own = frame.current as HTMLDivElement;
    const { left, top, width, height } = own.getBoundingClientRect();
    const [x, y] = at ? [at.clientX - left, at.clientY - top] : [width / 2, height / 2];
    const next = Math.max(1, Math.min(MOST_ZOOM, zoom * factor));
    scroll.current = [((own.scrollLeft + x) * next) / zoom - x, ((own.scrollTop + y) * next) / zoom - y];
    setZoom(next);
  };
  return (
    <div class="picture">
      <div
        class="frame"
        ref={frame}
        onWheel={(event) => {
          event.preventDefault();
          zoomBy(event.deltaY < 0 ? 1.4 : 1 / 1.4, event);
        }}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={({ currentTarget, buttons, movementX, movementY }) =>
          buttons && currentTarget.scrollBy(-movementX, -movementY)
        }
      >
        <img
          src={src}
          alt={name}
          draggable={false}
          onLoad={onLoad}
          style={{ width: `${100 * zoom}%`, height: `${100 * zoom}%` }}
        />
      </div>
      <div class="bar">
        <Button kind="plain" icon="plus" title={words.zoomIn()} act={() => zoomBy(2)} />
        <Button kind="plain" icon="minus" title={words.zoomOut()} act={() => zoomBy(0.5)} />
        <Button kind="plain" icon="whole" title={words.zoomAll()} act={() => zoomBy(0)} />
      </div>
    </div>
  );
}
