// Writes the files in this folder with other projects' writers. ColumnFilesTest knows their bars by the same formulas.
//   npm install nodejs-polars@0.25.2 @duckdb/node-api apache-arrow && node write.cjs
const fs = require('fs');
const pl = require('nodejs-polars');
const arrow = require('apache-arrow');
const { DuckDBInstance } = require('@duckdb/node-api');

// Forty bars, six hours apart, across the start of New York's summer time. Bar 7 has no close.
const bars = `select i, timestamp '2024-03-05 00:00:00' + interval (6 * i) hour as t,
  (10010 + 7 * i) / 100 as o, (10130 + 7 * i) / 100 as h, (9920 + 7 * i) / 100 as l,
  case when i <> 7 then (10040 + 7 * i) / 100 end as c, 1000 + i * i as v from range(40) r(i)`;
const prices = type => `o::${type} as "Open", h::${type} as "High", l::${type} as "Low", c::${type} as "Close"`;
const pandas = JSON.stringify({
  index_columns: ['__index_level_0__'],
  columns: [{ name: null, field_name: '__index_level_0__', metadata: { timezone: 'America/New_York' } }],
});

async function duck() {
  const db = await (await DuckDBInstance.create()).connect();
  const write = (name, columns, options) =>
    db.run(`copy (select ${columns} from (${bars})) to '${name}.parquet' (${options})`);
  await write('naive-gzip-decimals', `t::timestamp_ms as time, o::decimal(9, 2) as open, h::decimal(18, 4) as high,
    l::decimal(30, 10) as low, c::varchar::decimal(38, 20) as close, v::uinteger as volume`, 'compression gzip');
  await write('naive-lz4-nested', `[i, i] as sizes, t::timestamp_ns as time, {'close': 1, 'more': [2]} as other,
    ${prices('double')}, map {'a': 1} as tags, i % 2 = 0 as even, v as volume`, 'compression lz4_raw');
  await write('naive-deltas', `t::varchar as time, ${prices('float')}, v::int as volume`,
    'compression zstd, parquet_version v2');
  await write('naive-date-and-clock', `t::date as date, t::time as time, ${prices('varchar')}, v as volume`,
    'compression uncompressed');
  await write('utc-epoch', `epoch_ms(t) as open_time, ${prices('double')}, v as volume`, 'compression snappy');
  await write('york-pandas-index', `${prices('double')}, 1000 + i * i as "Volume",
    (t::varchar || '+00')::timestamptz as __index_level_0__`, `kv_metadata {pandas: '${pandas}'}`);
}

const rows = [...Array(40).keys()];
const time = i => Date.UTC(2024, 2, 5, 6 * i);
const price = cents => rows.map(i => (cents === 10040 && i === 7 ? null : (cents + 7 * i) / 100));
const symbol = 'A-NAME-TOO-LONG-TO-BE-INLINE';

function polars() {
  const frame = (unit, zone, real) => pl.DataFrame([
    pl.Series('symbol', rows.map(() => symbol)),
    pl.Series('sizes', rows.map(i => [i, i])),
    pl.Series('side', rows.map(i => (i % 2 ? 'up' : 'down'))).cast(pl.Categorical),
    pl.Series('date', rows.map(i => time(i) + { ms: '', us: '000', ns: '000000' }[unit]))
      .cast(pl.Int64).cast(pl.Datetime(unit, zone)),
    ...Object.entries({ open: 10010, high: 10130, low: 9920, close: 10040 })
      .map(([name, cents]) => pl.Series(name, price(cents), pl.Float64).cast(real)),
    pl.Series('volume', rows.map(i => 1000 + i * i), pl.Float64).cast(pl.Int64),
  ]);
  frame('us', 'America/New_York', pl.Float32)
    .writeParquet('york-polars-groups.parquet', { compression: 'zstd', rowGroupSize: 20 });
  frame('ns', 'UTC', pl.Float64).writeIPC('utc-polars-lz4.feather', { compression: 'lz4' });
  frame('ms', 'America/New_York', pl.Float32).writeIPC('york-polars-zstd.feather', { compression: 'zstd' });
  frame('us', undefined, pl.Float64).writeIPCStream('naive-polars-stream.arrows');
}

function batches() {
  const table = (dateType, Text) => {
    const column = arrow.vectorFromArray;
    return new arrow.Table({
      about: column(rows.map(i => ({ close: i, note: 'x' }))),
      note: column(rows.map(() => symbol), new Text()),
      date: column(rows.map(i => new Date(time(i))), dateType),
      open: column(price(10010).map(String), new arrow.LargeUtf8()),
      high: column(price(10130), new arrow.Float32()),
      low: column(price(9920).map((p, i) => (i % 2 ? p.toFixed(12) : String(p))), new Text()),
      close: column(price(10040).map(p => p && String(p)), new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8(), 5)),
      volume: column(rows.map(i => 1000 + i * i), new arrow.Uint16()),
    });
  };
  const write = (name, table) => fs.writeFileSync(name, arrow.tableToIPC(table, 'file'));
  const all = table(new arrow.TimestampSecond('America/New_York'), arrow.Utf8);
  write('york-seconds-batches.feather', all.slice(0, 16).concat(all.slice(16, 40)));
  write('naive-date64-views.feather', table(new arrow.DateMillisecond(), arrow.Utf8View));
}

duck().then(polars).then(batches);
