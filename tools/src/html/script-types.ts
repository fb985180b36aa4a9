const JAVASCRIPT_TYPES = String.raw`(text|application)\/(x-)?(java|ecma)script|text\/(javascript1\.[0-5]|jscript|livescript)`;

/** The values of a `<script>` element's `type` that a browser runs, as the MIME Sniffing Standard lists them. */
export const RUNNING_TYPES = new RegExp(`^(module|${JAVASCRIPT_TYPES}|)$`, 'i');

/** These include the types that only old browsers run, and those that a compiler takes. */
export const SCRIPT_TYPES = new RegExp(
  String.raw`^(module|(${JAVASCRIPT_TYPES})(\s*;.*)?|(text|application)\/(x-)?typescript|text\/babel|)$`,
  'i'
);
