// Each program drives itself and reports one line, so that a run in an old browser can be compared with a current one.
export const wait = (ms = 30) => new Promise((resolve) => setTimeout(resolve, ms));
export const root = () => document.body.appendChild(document.createElement('div'));
export function report(main) {
  main()
    .then(
      (text) => print('ok ' + text),
      (error) => print('failed ' + error + ' ' + error.stack)
    )
    .then(() => done());
}
