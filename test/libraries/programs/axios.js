this.tasks = {
  'builds addresses': function (size) {
    return makeRecords(size / 5)
      .map(function (record) {
        return axios.getUri({ url: '/items#top', params: { id: record.id, name: record.name } });
      })
      .slice(-2);
  },
  'knows URLSearchParams': function () {
    var params = new URL('https://a.example/?q=a b&é').searchParams;
    var headers = {};
    return [axios.getUri({ url: '/', params: params }), axios.defaults.transformRequest[0](params, headers), headers];
  },
};
