import { Text, View } from '@react-pdf/renderer';
import type { ReactNode } from 'react';
import { chunks } from '@/server/collections';
import { PANEL, TEXT_WIDTH, TYPE } from '../theme';

export interface Tile {
  key: string;
  above?: ReactNode;
  value: string;
  below?: ReactNode;
}

const GAP = 8;
const MOST_IN_A_ROW = 4;

/** Key figures, in rows that are as equal as they can be. */
export function Tiles({ tiles }: { tiles: Tile[] }) {
  if (tiles.length === 0) return null;
  const inRow = Math.ceil(tiles.length / Math.ceil(tiles.length / MOST_IN_A_ROW));
  const width = (TEXT_WIDTH - GAP * (inRow - 1)) / inRow;
  return (
    <View style={{ marginTop: 14, gap: GAP }} wrap={false}>
      {chunks(tiles, inRow).map((row) => (
        <View key={row[0]?.key} style={{ flexDirection: 'row', gap: GAP }}>
          {row.map(({ key, above, value, below }) => (
            <View
              key={key}
              style={{ width, paddingVertical: 10, paddingHorizontal: 11, borderRadius: 4, backgroundColor: PANEL }}
            >
              {above}
              <Text style={TYPE.figure}>{value}</Text>
              {below}
            </View>
          ))}
        </View>
      ))}
    </View>
  );
}
