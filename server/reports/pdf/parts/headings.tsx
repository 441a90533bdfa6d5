import { Text, View } from '@react-pdf/renderer';
import type { ReactNode } from 'react';
import type { ReportProps } from '../report';
import { MUTED, TYPE } from '../theme';
import { Landmark } from './contents';

/** Its head and a first row of the usual height. */
export const ROOM_FOR_A_TABLE = 120;

interface SectionProps extends ReportProps {
  title: string;
  introduction?: string;
  roomBelow?: number;
  children?: ReactNode;
}

/** Sections follow each other on a page. A heading moves on when too little would fit under it. */
export function Section({ report, title, introduction, roomBelow = ROOM_FOR_A_TABLE, children }: SectionProps) {
  return (
    <View>
      {/* minPresenceAhead does nothing on a first child. */}
      <View />
      <View wrap={false} minPresenceAhead={children ? roomBelow : 0}>
        <Landmark report={report} title={title} />
        <Text style={[TYPE.heading, { color: report.palette.accent }]}>{title}</Text>
        {introduction && <Paragraph>{introduction}</Paragraph>}
      </View>
      {children}
    </View>
  );
}

export const Subheading = ({ children }: { children: string }) => (
  <Text style={[TYPE.subheading, { marginTop: 18 }]} wrap={false} minPresenceAhead={ROOM_FOR_A_TABLE}>
    {children}
  </Text>
);

export const Paragraph = ({ children, muted }: { children: string; muted?: boolean }) => (
  <Text style={[TYPE.body, { marginTop: 5 }, muted ? { color: MUTED } : {}]}>{children}</Text>
);
