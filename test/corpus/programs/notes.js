import { marked } from 'marked';
import DOMPurify from 'dompurify';
import { report, root } from './_report.js';
report(async () => {
  const node = root();
  node.innerHTML = DOMPurify.sanitize(
    marked.parse(
      '# Notes\n\n* one **two**\n* [three](/three)\n\n| a | b |\n|---|---|\n| 1 | 2 |\n\n<blink>four</blink>'
    )
  );
  return node.querySelectorAll('*').length + ' ' + node.textContent.replace(/\s+/g, '');
});
