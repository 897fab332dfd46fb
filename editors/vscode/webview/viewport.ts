const MAX_ZOOM = 40;
const ZOOM_PER_WHEEL_PX = 0.002;
/** A hand that moves less than this between press and release meant to click. */
const DRAG_THRESHOLD_PX = 4;

/** Zooms with the wheel and pans by dragging. It enlarges and scrolls the sheet, so the view outlasts each redraw. */
export class Viewport {
  private zoom = 1;
  private press: { x: number; y: number; left: number; top: number; dragged: boolean } | undefined;

  constructor(
    private readonly sheet: HTMLElement,
    onClick: (x: number, y: number) => void,
  ) {
    sheet.addEventListener("wheel", this.zoomAtPointer.bind(this), { passive: false });
    sheet.addEventListener("pointerdown", ({ button, x, y, pointerId }) => {
      if (button !== 0) return;
      this.press = { x, y, left: sheet.scrollLeft, top: sheet.scrollTop, dragged: false };
      sheet.setPointerCapture(pointerId);
    });
    sheet.addEventListener("pointermove", this.drag.bind(this));
    sheet.addEventListener("pointerup", ({ x, y }) => {
      if (this.press?.dragged === false) onClick(x, y);
    });
    sheet.addEventListener("lostpointercapture", () => {
      this.press = undefined;
    });
  }

  fit(): void {
    this.setZoom(1);
  }

  private setZoom(zoom: number): void {
    this.zoom = Math.min(Math.max(zoom, 1), MAX_ZOOM);
    this.sheet.style.setProperty("--zoom", String(this.zoom));
  }

  private zoomAtPointer(event: WheelEvent): void {
    event.preventDefault();
    const frame = this.sheet.getBoundingClientRect();
    const [x, y] = [event.x - frame.left, event.y - frame.top];
    const { scrollLeft, scrollTop } = this.sheet;
    const before = this.zoom;
    this.setZoom(before * Math.exp(-event.deltaY * ZOOM_PER_WHEEL_PX));
    const growth = this.zoom / before;
    this.sheet.scrollTo((scrollLeft + x) * growth - x, (scrollTop + y) * growth - y);
  }

  private drag({ x, y }: PointerEvent): void {
    const { press } = this;
    if (!press) return;
    press.dragged ||= Math.hypot(x - press.x, y - press.y) > DRAG_THRESHOLD_PX;
    if (press.dragged) this.sheet.scrollTo(press.left + press.x - x, press.top + press.y - y);
  }
}
