// How a page and its files show that their modules have copies for SystemJS. runtime/ has the same names.

/** On the tag of a module that has a copy. For an inline module, its value is the copy's URL. */
export const COPIED_ATTRIBUTE = 'data-esfill';

/** On a deferred classic script that has to wait for the modules before it. */
export const AFTER_MODULES_ATTRIBUTE = 'data-esfill-after';

/** On the starter's tag: a JSON object with the hashes of the copies whose modules have an `integrity`. */
export const HASHES_ATTRIBUTE = 'data-integrity';

/** It works on a URL too. */
export const copyNameOf = (name: string): string => name.replace(/(\.m?js)?([?#][^]*)?$/i, '.system.js$2');
