// Line drawings on a grid of 24.

const RING = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18";
const PERSON = "M10 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M3 20c0-3 3-5 7-5s7 2 7 5";

const PATHS = {
  phone: "M5 4h4l1.5 4.5L8 10.5c1 2.5 3 4.5 5.5 5.5l2-2.5L20 15v4l-1.5 1.5C10 20.5 3.5 14 3.5 5.5z",
  search: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5 20 20",
  person: "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8M5 20c0-3 3-5 7-5s7 2 7 5",
  addPerson: `${PERSON}M19 7v6M16 10h6`,
  shield: "M12 3 5 6v6c0 4 3 7.5 7 9 4-1.5 7-5 7-9V6zM9 12l2 2 4-4",
  sliders: "M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5",
  block: `${RING}M5.7 5.7l12.6 12.6`,
  why: `${RING}M9.5 9.5c0-3.3 5-3.3 5 0 0 2-2.5 1.8-2.5 4M12 17v.1`,
  bell: "M4.5 17h15L18 14.5V10a6 6 0 0 0-12 0v4.5zM10 20.5h4",
  warning: "M12 4 2.5 20h19zM12 10v4.5M12 17.2v.1",
  star: "m12 3.5 2.6 5.6 6 .7-4.5 4.1 1.3 6-5.4-3-5.4 3 1.3-6-4.5-4.1 6-.7z",
  plus: "M12 5v14M5 12h14",
  close: "M6 6l12 12M18 6 6 18",
  back: "M14 5l-7 7 7 7",
  upload: "M12 15V4M7.5 8.5 12 4l4.5 4.5M4 15v5h16v-5",
  download: "M12 4v11M7.5 10.5 12 15l4.5-4.5M4 15v5h16v-5",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  note: "M5 4h14v11l-5 5H5zM14 20v-5h5M8.5 9h7",
  clock: `${RING}M12 7v5l3 2`,
  theme: `${RING}M12 3v18M12 8l7 7M12 13l4.5 4.5M12.5 3.5l8 8`,
  link: "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6",
  out: "M10 4H5v16h5M10 12h10M16 8l4 4-4 4",
};

/** @typedef {keyof typeof PATHS} Icon */

/** @param {Icon} name */
export function icon(name) {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("icon", name);
  path.setAttribute("d", PATHS[name]);
  svg.append(path);
  return svg;
}
