import { Link, StyleSheet, Text, View } from '@react-pdf/renderer';
import type { ReportProps } from '../report';
import { INK, TYPE } from '../theme';

const styles = StyleSheet.create({
  list: { width: 180, marginBottom: 'auto' },
  entry: { flexDirection: 'row', justifyContent: 'space-between', paddingVertical: 1.5, textDecoration: 'none' },
});

/** react-pdf takes a bookmark on any node, but its types allow one only on a page. */
const bookmark = (title: string): object => ({ bookmark: title });

/** Enters the place where it stands in the contents, and in the reader's bookmarks. */
export const Landmark = ({ report: { contents }, title }: ReportProps & { title: string }) => (
  <View {...bookmark(title)} id={title}>
    <View
      render={({ pageNumber }) => {
        contents.set(title, pageNumber);
        return null;
      }}
    />
  </View>
);

/** Pages are laid out twice, to count them. The second time, every landmark has been passed. */
export const Contents = ({ report: { contents, palette } }: ReportProps) => (
  <View
    style={styles.list}
    render={() =>
      contents.size > 1 &&
      Array.from(contents, ([title, pageNumber]) => (
        <Link key={title} src={`#${title}`} style={[styles.entry, { color: palette.onField }]}>
          <Text style={TYPE.body}>{title}</Text>
          <Text style={TYPE.body}>{pageNumber}</Text>
        </Link>
      ))
    }
  />
);

export const SeePage = ({ report: { contents, words }, title }: ReportProps & { title: string }) => (
  <View
    render={() => {
      const pageNumber = contents.get(title);
      return (
        pageNumber !== undefined && (
          <Link src={`#${title}`} style={{ color: INK, textDecoration: 'none' }}>
            <Text style={TYPE.cell}>{words.t('pdf.seePage', { pageNumber })}</Text>
          </Link>
        )
      );
    }}
  />
);
