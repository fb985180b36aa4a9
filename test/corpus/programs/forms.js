import axios from 'axios';
import * as z from 'zod';
import { addDays, differenceInDays, format, parseISO } from 'date-fns';
import { report } from './_report.js';
const Booking = z.object({
  guest: z.string().min(2),
  nights: z.number().int().positive(),
  from: z.iso.date(),
  site: z.url().optional(),
});
const client = axios.create({
  baseURL: '/api',
  adapter: async (config) => ({
    status: 200,
    headers: {},
    config,
    data: JSON.stringify({ guest: 'Ada', nights: 3, from: '2030-02-27', site: 'https://example.test/' }),
  }),
});
report(async () => {
  const booking = Booking.parse((await client.get('/booking', { params: { id: 7 } })).data);
  const from = parseISO(booking.from),
    to = addDays(from, booking.nights);
  return [
    format(to, 'EEE d MMM yyyy'),
    differenceInDays(to, from),
    Booking.safeParse({ guest: 'A' }).error.issues.length,
    client.getUri({ url: '/x', params: { a: [1, 2] } }),
  ].join();
});
