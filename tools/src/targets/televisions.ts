// The engines of smart TVs, from the tables "Web Engine Specifications" of developer.samsung.com and "Web API and Web
// Engine" of webostv.developer.lge.com. A WebKit is mapped to the last Safari whose own WebKit is no newer.

type Row = [platformVersion: string, engine: 'chrome' | 'safari', engineVersion: string, ...modelYears: number[]];

export const TELEVISIONS: Record<string, Row[] | undefined> = {
  tizen: [
    ['2.3', 'safari', '6', 2015, 2016],
    ['3', 'chrome', '47', 2017],
    ['4', 'chrome', '56', 2018],
    ['5', 'chrome', '63', 2019],
    ['5.5', 'chrome', '69', 2020],
    ['6', 'chrome', '76', 2021],
    ['6.5', 'chrome', '85', 2022],
    ['7', 'chrome', '94', 2023],
    ['8', 'chrome', '108', 2024],
    ['9', 'chrome', '120'],
    ['10', 'chrome', '130'],
  ],
  webos: [
    ['1', 'safari', '6', 2014],
    ['2', 'safari', '7', 2015],
    ['3', 'chrome', '38', 2016, 2017],
    ['4', 'chrome', '53', 2018, 2019],
    ['5', 'chrome', '68', 2020],
    ['6', 'chrome', '79', 2021],
    ['22', 'chrome', '87', 2022],
    ['23', 'chrome', '94', 2023],
    ['24', 'chrome', '108', 2024],
    ['25', 'chrome', '120', 2025],
    ['26', 'chrome', '132', 2026],
  ],
};
