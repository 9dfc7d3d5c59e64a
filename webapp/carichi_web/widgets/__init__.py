"""The parts that every section shares: fields, results and lists."""
