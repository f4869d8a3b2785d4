import { Admin, Datagrid, DateField, List, Resource, SearchInput, TextField } from 'react-admin';
import { createRoot } from 'react-dom/client';

const dataProvider = {
  async getList(resource) {
    const { items, total } = await (await fetch(`/api/${resource}`)).json();

    return { data: items, total };
  },
};

function Requests() {
  return (
    <List perPage={25} filters={[<SearchInput key="q" source="q" alwaysOn />]}>
      <Datagrid bulkActionButtons={false} rowClick={false}>
        <TextField source="title" />
        <TextField source="type" />
        <TextField source="amount" />
        <TextField source="status" />
        <DateField source="createdAt" />
      </Datagrid>
    </List>
  );
}

createRoot(document.getElementById('root')).render(
  <Admin dataProvider={dataProvider} disableTelemetry>
    <Resource name="requests" list={Requests} />
  </Admin>,
);
