import Hls from 'hls.js';
import { report, root, wait } from './_report.js';
const FILES = {
  'main.m3u8':
    '#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=800000,RESOLUTION=640x360\nlow.m3u8\n#EXT-X-STREAM-INF:BANDWIDTH=2000000,RESOLUTION=1280x720\nhigh.m3u8\n',
  level: '#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\na.ts\n#EXTINF:4,\nb.ts\n#EXT-X-ENDLIST\n',
};
// Playlists come from memory: nothing is fetched.
class MemoryLoader {
  stats = { loading: {}, parsing: {}, buffering: {} };
  load(context, config, callbacks) {
    setTimeout(() =>
      callbacks.onSuccess(
        { url: context.url, data: FILES[context.url.split('/').pop()] || FILES.level },
        this.stats,
        context,
        null
      )
    );
  }
  abort() {}
  destroy() {}
}
report(async () => {
  const hls = new Hls({ pLoader: MemoryLoader, enableWorker: false });
  const seen = [];
  hls.on(Hls.Events.MANIFEST_PARSED, (event, data) => seen.push(data.levels.length));
  hls.on(Hls.Events.LEVEL_LOADED, (event, data) => seen.push(data.details.totalduration));
  hls.loadSource(location.origin + '/main.m3u8');
  await wait(500);
  root().appendChild(document.createElement('video'));
  hls.destroy();
  return seen.slice(0, 2).join();
});
