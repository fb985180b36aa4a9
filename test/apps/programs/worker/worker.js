import { expose } from 'comlink';

expose({ byDecade: (films) => Object.groupBy(films, ({ year }) => year - (year % 10)) });
