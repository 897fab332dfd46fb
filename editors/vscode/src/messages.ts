// What the extension and the drawing's page say to each other.

export const COLOURINGS = {
  utilisation: "Utilisation",
  thickness: "Thickness",
  grade: "Steel grade",
  corrosion: "Corrosion addition",
};

export type Colouring = keyof typeof COLOURINGS;

export type ToPage =
  | { kind: "drawing"; svg: string; section: string; sections: string[]; colouring: Colouring }
  | { kind: "notice"; text: string }
  | { kind: "light"; members: string[] };

export type FromPage =
  | { kind: "ready" }
  | { kind: "reveal"; member: string }
  | { kind: "section"; section: string }
  | { kind: "colouring"; colouring: Colouring };
