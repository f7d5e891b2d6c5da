import type { Names } from "../../shared/lib";

// What a browser shows without a component in between, and so takes any value. A name that is missing here only costs a report.

/** The elements of HTML, and the common ones of SVG. Any other tag may be a component, with or without a dash. */
// prettier-ignore
export const htmlTags: Names = new Set([
  "a", "abbr", "address", "area", "article", "aside", "audio", "b", "base", "bdi", "bdo", "blockquote", "body", "br",
  "button", "canvas", "caption", "cite", "code", "col", "colgroup", "data", "datalist", "dd", "del", "details", "dfn",
  "dialog", "div", "dl", "dt", "em", "embed", "fieldset", "figcaption", "figure", "footer", "form", "h1", "h2", "h3",
  "h4", "h5", "h6", "head", "header", "hgroup", "hr", "html", "i", "iframe", "img", "input", "ins", "kbd", "label",
  "legend", "li", "link", "main", "map", "mark", "menu", "meta", "meter", "nav", "noscript", "object", "ol",
  "optgroup", "option", "output", "p", "picture", "pre", "progress", "q", "rp", "rt", "ruby", "s", "samp", "script",
  "search", "section", "select", "small", "source", "span", "strong", "style", "sub", "summary", "sup", "table",
  "tbody", "td", "template", "textarea", "tfoot", "th", "thead", "time", "title", "tr", "track", "u", "ul", "var",
  "video", "wbr", "circle", "clipPath", "defs", "ellipse", "filter", "foreignObject", "g", "image", "line",
  "linearGradient", "marker", "mask", "path", "pattern", "polygon", "polyline", "radialGradient", "rect", "stop",
  "svg", "symbol", "text", "textPath", "tspan", "use",
]);

/** The properties of elements that templates commonly bind. */
// prettier-ignore
export const htmlProperties: Names = new Set([
  "accept", "action", "alt", "autocomplete", "autofocus", "autoplay", "checked", "className", "cols", "colSpan",
  "contentEditable", "controls", "currentTime", "dateTime", "dir", "disabled", "download", "draggable", "for",
  "height", "hidden", "href", "htmlFor", "id", "indeterminate", "inert", "innerHTML", "innerHtml", "innerText",
  "inputMode", "label", "lang", "loading", "loop", "max", "maxLength", "min", "minLength", "multiple", "muted",
  "name", "open", "pattern", "placeholder", "poster", "readOnly", "readonly", "rel", "required", "role", "rows",
  "rowSpan", "scrollLeft", "scrollTop", "selected", "selectedIndex", "sizes", "spellcheck", "src", "srcset", "step",
  "tabIndex", "tabindex", "target", "textContent", "title", "type", "value", "volume", "width",
]);
