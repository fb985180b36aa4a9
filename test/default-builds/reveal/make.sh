# The package's own demo, with its URLs on other sites made local.
from=../node_modules/reveal.js
mkdir dist
cp -r $from/dist dist/
find dist \( -name '*.mjs' -o -name '*.ts' \) -delete
sed -E 's#https?://#/outside/#g' $from/demo.html > dist/index.html
