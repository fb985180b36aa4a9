import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createHashRouter, Link, Outlet, RouterProvider, useLoaderData, useSearchParams } from 'react-router';
import { report, root, wait } from './_report.js';
const shows = [
  { id: 1, title: 'Harbour' },
  { id: 2, title: 'Glacier' },
];
function List() {
  const [query] = useSearchParams();
  const [liked, setLiked] = useState(0);
  return (
    <ul>
      {shows
        .filter((show) => show.title.includes(query.get('q') || ''))
        .map((show) => (
          <li key={show.id}>
            <Link to={`/show/${show.id}`}>{show.title}</Link>
          </li>
        ))}
      <button onClick={() => setLiked(liked + 1)}>{liked}</button>
    </ul>
  );
}
const Show = () => <h1>{useLoaderData().title}</h1>;
const router = createHashRouter([
  {
    path: '/',
    element: <Outlet />,
    children: [
      { index: true, element: <List /> },
      {
        path: 'show/:id',
        element: <Show />,
        loader: async ({ params }) => shows.find((show) => show.id === Number(params.id)),
      },
    ],
  },
]);
report(async () => {
  const node = root();
  createRoot(node).render(<RouterProvider router={router} />);
  await wait(300);
  node.querySelector('button').click();
  await wait(100);
  const first = node.textContent;
  node.querySelector('a').click();
  await wait(300);
  return first + '|' + node.textContent;
});
