import { BarController, BarElement, CategoryScale, Chart, Legend, LinearScale, Tooltip } from 'chart.js';
import { cloneDeep, debounce, groupBy, mapValues, sortBy, sumBy } from 'lodash-es';
import { report, root, wait } from './_report.js';
Chart.register(BarController, BarElement, CategoryScale, LinearScale, Legend, Tooltip);
const sales = [
  { town: 'b', sum: 4 },
  { town: 'a', sum: 1 },
  { town: 'b', sum: 2 },
];
report(async () => {
  const totals = mapValues(groupBy(sortBy(cloneDeep(sales), 'town'), 'town'), (rows) => sumBy(rows, 'sum'));
  const chart = new Chart(root().appendChild(document.createElement('canvas')), {
    type: 'bar',
    data: { labels: Object.keys(totals), datasets: [{ label: 'sales', data: Object.values(totals) }] },
    options: { animation: false, responsive: false },
  });
  debounce(() => {
    chart.data.datasets[0].data[0] = 9;
    chart.update();
  }, 5)();
  await wait(200);
  return chart.scales.y.max + ' ' + chart.scales.x.ticks.map((tick) => tick.label);
});
