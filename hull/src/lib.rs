//! The ship model behind .ship files: schema, geometry, spaces and section properties.
