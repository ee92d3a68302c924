FROM python:3.11-slim
ENV PYTHONUNBUFFERED=1 ILS_DATA=/data
RUN apt-get update && apt-get install -y --no-install-recommends libexpat1 && rm -rf /var/lib/apt/lists/*
COPY requirements.txt /source/
RUN pip install --no-cache-dir -r /source/requirements.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps /source && useradd --system ils && install -d -o ils -m 700 /data
USER ils
WORKDIR /data
EXPOSE 8112
CMD ["ils", "start", "--lan", "--no-browser"]
