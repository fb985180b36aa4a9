// Tells what a file of a site is by its name.
import { isPageName } from '../html/page-names';
import { MAX_FILE_BYTES } from '../scan/file-types';
import { rawText } from '../util/encoding';
import { UsageError } from '../util/errors';
import { isOwnScript } from './documents';
import { type Folder, ORIGINALS } from './folder';

const SCRIPT = /\.[cm]?js$/i;
const TEMPLATE = /\.(php\d?|phtml|shtml|jspx?|aspx?|cshtml|cfm|erb|ejs|hbs|njk|twig|liquid|jinja2?|j2|tmpl|tpl|ftl)$/i;
const DATA = /(^|\/)\.?[^./]+$|\.(json|webmanifest|appcache|manifest|txt|xml|toml|ya?ml|conf|config)$/i;

export const isScriptName = (file: string): boolean => SCRIPT.test(file);

export const isTemplate = (file: string): boolean => TEMPLATE.test(file);

export const isCodeName = (file: string): boolean => isScriptName(file) || isPageName(file) || isTemplate(file);

export const isInPackage = (file: string): boolean => /(^|\/)node_modules\//.test(file);

/** The code and the data files, any of which may have the name or the hash of another file. */
export function* textsOf(folder: Folder): Generator<[file: string, text: string]> {
  const edited = new Set(folder.edited);
  for (const file of folder.files) {
    if (isOwnScript(file) || file === ORIGINALS || !(isCodeName(file) || DATA.test(file))) continue;
    if (isInPackage(file) && !edited.has(file)) continue;
    try {
      if (folder.sizeOf(file) <= MAX_FILE_BYTES) yield [file, rawText(folder.read(file)).text];
    } catch (error) {
      // The site does not run this file, or reading the site would have failed already.
      if (!(error instanceof UsageError)) throw error;
    }
  }
}
