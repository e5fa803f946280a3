// A scene is a list of shapes in screen coordinates, painted in order. Colours are #rrggbb.

interface Style {
  fill?: string;
  stroke?: string;
  /** Of the stroke. */
  width?: number;
  dash?: number[];
  opacity?: number;
  /** Neighbours that name the same sheet are the same objects in the next frame, so their bitmap may be kept. */
  sheet?: string;
}

export type Shape = Style &
  (
    | /** x and y of each corner in turn. With a fill, it is closed. */ { kind: "line"; points: number[] }
    | /** x and y of both ends of each, in turn. */ { kind: "segments"; points: number[] }
    | /** x and y of each centre in turn. */ { kind: "dots"; points: number[]; radius: number }
    | /** A circle, drawn out sideways by `stretch`. */ {
        kind: "pill";
        x: number;
        y: number;
        radius: number;
        stretch: number;
      }
    | /** Centred. A stroke is a halo. */ {
        kind: "text";
        x: number;
        y: number;
        text: string;
        size: number;
        bold?: boolean;
      }
  );
