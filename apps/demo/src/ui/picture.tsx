import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  label: string;
  width: number;
  height: number;
  /** Red, green, blue and, if not opaque, alpha, of each pixel in reading order. */
  colorOf(at: number): readonly number[];
}

export function Picture({ label, width, height, colorOf }: Props) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const image = new ImageData(width, height);
    image.data.fill(255);
    for (let at = 0; at < width * height; at++) image.data.set(colorOf(at), 4 * at);
    canvas.current?.getContext('2d')?.putImageData(image, 0, 0);
  });
  return <canvas ref={canvas} class="picture" role="img" aria-label={label} width={width} height={height} />;
}
