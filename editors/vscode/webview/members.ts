/** At the scale of a whole section a plate is a pixel or two thick, so a near miss counts. */
const REACH_PX = 8;
const DIRECTIONS = 8;

export function memberNear(x: number, y: number): string | undefined {
  for (let distance = 0; distance <= REACH_PX; distance++) {
    for (let direction = 0; direction < DIRECTIONS; direction++) {
      const angle = (2 * Math.PI * direction) / DIRECTIONS;
      for (const hit of document.elementsFromPoint(x + distance * Math.cos(angle), y + distance * Math.sin(angle))) {
        const member = hit.closest<SVGElement>("[data-member]");
        if (member) return member.dataset.member;
      }
    }
  }
  return undefined;
}

/** Puts a halo behind each member, which leaves the member's own colour to be read. */
export function light(sheet: HTMLElement, ids: string[]): void {
  for (const halo of sheet.querySelectorAll(".halo")) halo.remove();
  const lit = new Set(ids);
  for (const member of sheet.querySelectorAll<SVGElement>("[data-member]")) {
    const id = member.dataset.member;
    if (id === undefined || !lit.has(id)) continue;
    const halo = member.cloneNode(true) as SVGElement;
    delete halo.dataset.member;
    halo.dataset.haloOf = id;
    halo.classList.add("halo");
    member.before(halo);
  }
}
