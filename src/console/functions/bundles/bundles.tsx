import { Button, TextInput } from '@mantine/core';
import { useRead } from '../../api/request';
import { HolderPage } from '../../holders/holder-page';
import { t } from '../../language/language';
import { Link, useView } from '../../shell/navigation';
import { useCaller } from '../../shell/session';
import { Panel, Row, useDialog } from '../../ui/layout';
import { Empty, Loaded } from '../../ui/states';
import { PagedTable } from '../../ui/tables';
import { BundleDetails } from './bundle';
import { BundleType, GROUPS, PROFILES, type Kind } from './kinds';
import { LabelsDialog } from './labels-dialog';

function BundleSearch({ kind }: { kind: Kind }) {
  const { parameters, bind, urlWith } = useView();
  const { dialog, open } = useDialog();
  const editable = useCaller().can(`${kind.plural}.manage`);
  return (
    <Panel>
      <Row>
        <TextInput type="search" flex={1} label={t('search')} {...bind('q')} />
        {editable && (
          <Button onClick={() => open((closable) => <LabelsDialog kind={kind} {...closable} />)}>
            {t(`new.${kind.type}`)}
          </Button>
        )}
      </Row>
      <PagedTable
        label={kind.plural}
        operation={kind.list}
        variables={{ search: parameters.q }}
        pageIn={({ list }) => list}
        columns={{
          key: ({ key }) => <Link to={urlWith({ key })}>{key}</Link>,
          name: ({ name }) => name,
          description: ({ description }) => description,
          type: (bundle) => <BundleType bundle={bundle} />,
        }}
      />
      {dialog}
    </Panel>
  );
}

const BundlePage = ({ kind, of }: { kind: Kind; of: string }) => (
  <HolderPage>
    <Loaded query={useRead(kind.read, { key: of })}>
      {({ bundle, revision }) =>
        bundle ? <BundleDetails kind={kind} bundle={bundle} revision={revision} /> : <Empty>{t('notFound')}</Empty>
      }
    </Loaded>
  </HolderPage>
);

function Bundles({ kind }: { kind: Kind }) {
  const { key } = useView().parameters;
  return key ? <BundlePage key={key} kind={kind} of={key} /> : <BundleSearch kind={kind} />;
}

export const Groups = () => <Bundles kind={GROUPS} />;
export const Profiles = () => <Bundles kind={PROFILES} />;
