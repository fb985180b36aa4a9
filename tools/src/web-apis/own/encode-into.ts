import { encodeInto } from './encode-utf-8';

TextEncoder.prototype.encodeInto ||= encodeInto;
